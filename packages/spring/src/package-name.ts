/** The name that starts each message. */
export const PACKAGE = "spring";
