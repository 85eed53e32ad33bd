import { useCallback, useEffect, useMemo, useState } from "react";
import { useNavigation, useSearchParams } from "react-router";

export type Address = Readonly<Record<string, string | undefined>>;
export type Go = (changes: Record<string, string | number | undefined>) => void;

/** The router draws the page again, which should come after an edit's figures. */
const SETTLE_MS = 250;

function unsettled(changes: Address, params: URLSearchParams): Address {
  const left = Object.entries(changes).filter(
    ([name, to]) => (params.get(name) ?? undefined) !== to,
  );
  return left.length === Object.keys(changes).length ? changes : Object.fromEntries(left);
}

/**
 * A view's state, kept in the query string. A change shows at once, and reaches the address bar
 * once it has settled, as browsers refuse a flood of them. Only a change of tab is a step back.
 */
export function useAddress(): [Address, Go] {
  const [params, setParams] = useSearchParams();
  const leaving = useNavigation().state !== "idle";
  const [changes, setChanges] = useState<Address>({});
  const address = useMemo(() => ({ ...Object.fromEntries(params), ...changes }), [params, changes]);
  useEffect(() => {
    const left = unsettled(changes, params);
    if (left !== changes) return setChanges((now) => unsettled(now, params));
    if (leaving || !Object.keys(left).length) return;
    const given = Object.entries(address).filter(
      (entry): entry is [string, string] => entry[1] !== undefined,
    );
    const timer = setTimeout(() => setParams(given, { replace: !("tab" in left) }), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [changes, address, params, setParams, leaving]);
  const go = useCallback<Go>((to) => {
    const texts = Object.entries(to).map(([name, value]) => [name, value?.toString() || undefined]);
    setChanges((now) => ({ ...now, ...Object.fromEntries(texts) }));
  }, []);
  return [address, go];
}

/** The value if it is one of the choices, else the first of them. */
export function oneOf<Key extends string>(
  choices: Record<Key, unknown>,
  value: string | undefined,
): Key {
  const keys = Object.keys(choices);
  return (value !== undefined && keys.includes(value) ? value : keys[0]) as Key;
}
