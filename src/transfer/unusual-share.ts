// A few customers leave every day. Many at once more often means a file that was cut short, or the wrong file.
const USUAL_SHARE = 0.1;
const USUAL_COUNT = 2;

/** Whether an import that cuts off `count` of the `total` records that it could have touched must be confirmed. */
export function isUnusualShare(count: number, total: number): boolean {
  return count > total / 2 || (count > USUAL_COUNT && count > total * USUAL_SHARE);
}
