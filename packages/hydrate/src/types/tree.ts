type ClassNames<Keys> = Keys extends `_nominal_${infer Name extends keyof Instances}` ? Name : never;

/**
 * `Instances[Name]`. Written through `infer`, because an indexed access with an open `Name` makes the compiler walk
 * through every class in the engine.
 */
export type ClassNamed<Name> = keyof CreatableInstances extends Name
	? Instance
	: Name extends string
		? Instances extends Record<Name, infer Class>
			? Class
			: never
		: never;

/** The names of the class of `T` and of all that it inherits from, as `@rbxts/types` marks them. */
type Lineage<T> = ClassNames<keyof T> & string;

type MostDerived<Names extends string> = {
	[Name in Names]: [Names] extends [Lineage<ClassNamed<Name>>] ? Name : never;
}[Names];

/**
 * The engine class of a tree type: `Frame` for `Frame & { Title: TextLabel }`. Props are derived from this, so the
 * compiler works them out once for each class, and a child named like a property does not change that property's type.
 */
export type ClassOf<T> = T extends unknown ? ClassNamed<MostDerived<Lineage<T>>> : never;

type InstanceKeys<T, Key extends keyof T = keyof T> = Key extends unknown
	? T[Key] extends Instance | undefined
		? Key
		: never
	: never;

/** The names of the children that a tree type declares. */
export type ChildNames<T> = Exclude<InstanceKeys<T>, InstanceKeys<ClassOf<T>>>;
