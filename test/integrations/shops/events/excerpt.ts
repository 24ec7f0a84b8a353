/** Some of a type's fields, at any depth. */
export type Excerpt<Whole> = Whole extends string | number | boolean | null | undefined
  ? Whole
  : { [Field in keyof Whole]?: Excerpt<Whole[Field]> };

export const seconds = (time: number) => Math.floor(time / 1000);

export const iso = (time: number) => new Date(time).toISOString();
