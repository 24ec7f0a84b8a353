/**
 * A `Content-Disposition` that Joomla can read. It tells an archive's type from this name alone, finds only a
 * lower-case `filename=`, cuts at the first ";" and unescapes nothing. Browsers take the exact name from `filename*`.
 */
export function attachment(filename: string): string {
  const plain = filename.replace(/[^ -~]|["%/;\\]/gu, "_");
  const header = `attachment; filename="${plain}"`;
  return plain === filename ? header : `${header}; filename*=UTF-8''${percentEncoded(filename)}`;
}

function percentEncoded(text: string): string {
  // The round trip replaces half a surrogate pair, on which encodeURIComponent throws.
  const encoded = encodeURIComponent(Buffer.from(text).toString());
  return encoded.replace(/['()*]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
