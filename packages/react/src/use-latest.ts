import { type RefObject, useInsertionEffect, useRef } from 'react';

/** The last committed `value`, for effects that must not run again whenever it changes. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const latest = useRef(value);
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
