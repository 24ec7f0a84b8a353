import { setImmediate as letOthersRun } from "node:timers/promises";

const MAX_SLICE_MS = 1;
/** The clock alone would let a fast machine take a slice of any length. */
const MAX_SLICE_LENGTH = 1000;

/** Like `forEach`, but requests are answered while a long list is worked through. */
export async function forEachInSlices<Value>(values: Iterable<Value>, visit: (each: Value) => unknown): Promise<void> {
  let [sliceEnd, length] = [performance.now() + MAX_SLICE_MS, 0];
  for (const each of values) {
    if (length > 0 && (length >= MAX_SLICE_LENGTH || performance.now() > sliceEnd)) {
      await letOthersRun();
      [sliceEnd, length] = [performance.now() + MAX_SLICE_MS, 0];
    }
    visit(each);
    length++;
  }
}

export async function mapInSlices<From, To>(values: Iterable<From>, convert: (each: From) => To): Promise<To[]> {
  const converted: To[] = [];
  await forEachInSlices(values, (each) => converted.push(convert(each)));
  return converted;
}

export async function filterInSlices<Value>(
  values: Iterable<Value>,
  isKept: (each: Value) => boolean,
): Promise<Value[]> {
  const kept: Value[] = [];
  await forEachInSlices(values, (each) => isKept(each) && kept.push(each));
  return kept;
}
