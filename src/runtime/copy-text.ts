/** Text that was cut from a URL or a header would keep all of that in memory. */
export const copyText = (text: string) => Buffer.from(text).toString();
