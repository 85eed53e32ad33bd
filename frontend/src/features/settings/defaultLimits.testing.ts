import { DEFAULT_SETTINGS } from "./declared";

/** The limits of a new call, as the server sends them. */
export const DEFAULT_LIMITS = DEFAULT_SETTINGS.limits;
