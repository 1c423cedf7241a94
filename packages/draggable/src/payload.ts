import { checkType } from "@rbxts/inlay-core";

import { PACKAGE } from "./package-name";

/** A value that is labelled with its kind. Make one with `kind.of(value)`. */
export interface Payload {
	/** @hidden */
	readonly _nominal_payload: unique symbol;
}

/** What a drop zone accepts: a kind, or the part of one that `where` chose. */
export interface DragFilter<T> {
	/** @hidden */
	readonly _nominal_filter: T;
	/** Accepts only the values that pass the test, which must not yield. */
	where<U extends T>(test: (value: T) => value is U): DragFilter<U>;
	where(test: (value: T) => boolean): DragFilter<T>;
}

/** A kind of payload. It ties the type that draggables carry to the type that zones are given. */
export interface DragKind<in out T> extends DragFilter<T> {
	/** Labels a value, for a draggable's `payload`. */
	of(value: T): Payload;
}

/** A Payload at run time. */
export class PayloadValue {
	constructor(
		readonly kind: Filter,
		readonly value: unknown,
	) {}
}

/** A DragKind or a DragFilter at run time. */
export class Filter {
	readonly kind: Filter;

	constructor(
		kind?: Filter,
		readonly test?: (value: unknown) => boolean,
	) {
		this.kind = kind ?? this;
	}

	of(value: unknown): PayloadValue {
		return new PayloadValue(this.kind, value);
	}

	where(test: (value: unknown) => boolean): Filter {
		checkType(PACKAGE, "where", test, "function");
		const earlier = this.test;
		return new Filter(this.kind, earlier ? (value) => earlier(value) && test(value) : test);
	}
}

/** Creates a kind of payload. Each call makes a different kind, so share the result between draggables and zones. */
export function dragKind<T>(): DragKind<T> {
	return new Filter() as unknown as DragKind<T>;
}
