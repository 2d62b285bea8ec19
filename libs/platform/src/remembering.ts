const MOST_REMEMBERED = 1000;

/** For a slow, pure conversion that is asked the same again and again. Callers share its results. */
export function remembering<From, To>(convert: (from: From) => To): (from: From) => To {
  const known = new Map<From, To>();
  return (from) => {
    let to = known.get(from);
    if (to === undefined) {
      if (known.size >= MOST_REMEMBERED) known.clear();
      known.set(from, (to = convert(from)));
    }
    return to;
  };
}
