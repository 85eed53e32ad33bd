import { useHotkeys } from "@mantine/hooks";

const BUSY = 'input:not([type="radio"]), textarea, [role="dialog"] *';

/** Keys that work anywhere on the page, except in a text field or a dialog. */
export function usePageKeys(keys: Record<string, () => unknown>) {
  const unlessBusy = (action: () => unknown) => (event: KeyboardEvent) => {
    if (event.target instanceof Element && event.target.matches(BUSY)) return;
    event.preventDefault();
    action();
  };
  useHotkeys(
    Object.entries(keys).map(([key, action]) => [
      key,
      unlessBusy(action),
      { preventDefault: false },
    ]),
    [],
  );
}
