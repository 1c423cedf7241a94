import type { Helpers } from "./aliases";
import { combine } from "./fields";
import { CODEC } from "./forms";
import { classNames } from "./instance-props";
import { table } from "./syntax";

/** The methods of roblox-lua-promise that act on one promise. A generic type cannot return itself with another `T`. */
const PROMISE_METHODS = {
	andThen: "(self: {}, onResolved: (value: T) -> ...any, onRejected: ((reason: any) -> ...any)?) -> any",
	andThenCall: "(self: {}, callback: (...any) -> ...any, ...any) -> any",
	andThenReturn: "(self: {}, ...any) -> any",
	await: "(self: {}) -> (boolean, T)",
	awaitStatus: "(self: {}) -> (string, T)",
	cancel: "(self: {}) -> ()",
	catch: "(self: {}, onRejected: (reason: any) -> ...any) -> any",
	expect: "(self: {}) -> T",
	finally: "(self: {}, onSettled: (status: string) -> ...any) -> any",
	finallyCall: "(self: {}, callback: (...any) -> ...any, ...any) -> any",
	finallyReturn: "(self: {}, ...any) -> any",
	getStatus: "(self: {}) -> string",
	now: "(self: {}, rejection: any) -> Promise<T>",
	tap: "(self: {}, onResolved: (value: T) -> ...any) -> Promise<T>",
	timeout: "(self: {}, seconds: number, rejection: any) -> Promise<T>",
};

/** The types that only Luau needs. */
export const HELPERS: Helpers = {
	// As one table, the new solver would infer no `T` from a State, which has more fields.
	ReadableOf: {
		comment: "Any Readable of `T`: a state, a computed, a spring.",
		parameters: ["T"],
		luau: "{ get: (self: {}) -> T } & { peek: (self: {}) -> T }",
	},
	// A State<Frame> is no ReadableOf<GuiObject?>, since fields are invariant.
	WideSource: {
		comment: "A Source whose Readable may hold a narrower type than `T`.",
		parameters: ["T"],
		luau: "ReadableOf<any> | (() -> T) | T",
	},
	// Given a function for `Source<T>`, the new solver infers that `T` may be the function too.
	LiveSource: {
		comment: "A Source whose type is inferred from a Readable or a function.",
		parameters: ["T"],
		luau: "ReadableOf<T> | (() -> T) | unknown",
	},
	// A generic type cannot name itself with another argument, so `map` returns this copy.
	Mapped: {
		comment: "The Readable that `map` returns.",
		parameters: ["T"],
		luau: ({ fieldsOf }) => table(fieldsOf("Readable", "T")).replace("Mapped<Result>", "any"),
	},
	Preset: {
		comment: "Options for `spring` or for `animate`.",
		parameters: [],
		luau: ({ fieldsOf }) => table(combine([fieldsOf("SpringOptions", "any"), fieldsOf("AnimateOptions"), [CODEC]])),
	},
	Property: { parameters: ["T"], luau: "Source<T> | TwoWay<T>" },
	WideProperty: { parameters: ["T"], luau: "WideSource<T> | TwoWay<any>" },
	ClassName: { parameters: [], luau: classNames },
	PromiseOf: { parameters: ["T"], luau: "{ expect: (self: {}) -> T } & { cancel: (self: {}) -> () }" },
	Promise: {
		comment: "A result that comes later. `:expect()` waits for it.",
		parameters: ["T"],
		luau: table(Object.entries(PROMISE_METHODS).map(([name, type]) => ({ name, type }))),
	},
};
