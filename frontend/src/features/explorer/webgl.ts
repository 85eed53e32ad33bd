let known: boolean | undefined;

export function hasWebGl(): boolean {
  known ??= document.createElement("canvas").getContext("webgl") !== null;
  return known;
}
