// Nothing in the model takes these. They hold their values, so that a script that makes one can go on to a stub.
import { withMetatable } from "../luau";
import { Enum } from "../enums";
import { argument } from "./arguments";
import { defineDatatype, defineLibrary } from "./define";
import { nameType } from "./type-names";

const sealRay = defineDatatype<Ray>("Ray", {
	equals: (a, b) => a.Origin === b.Origin && a.Direction === b.Direction,
	format: ({ Origin, Direction }) => `{${Origin}}, {${Direction}}`,
	getters: { Unit: ({ Origin, Direction }): Ray => sealRay({ Origin, Direction: Direction.Unit }) },
	notSimulated: ["ClosestPoint", "Distance"],
});

/** The `Ray` global. */
export const Ray = defineLibrary<RayConstructor>("Ray", {
	new: (origin: unknown, direction: unknown) =>
		sealRay({
			Origin: argument("Ray.new", 1, "Vector3", origin),
			Direction: argument("Ray.new", 2, "Vector3", direction),
		}),
});

function defineQueryParams(name: string, ownDefaults: object): object {
	const addToFilter = ({ FilterDescendantsInstances }: RaycastParams, added: Instance | Instance[]): void => {
		const list = getmetatable(added) === undefined ? (added as Instance[]) : [added as Instance];
		for (const instance of list) FilterDescendantsInstances.push(instance);
	};
	const metatable = { __index: { AddToFilter: addToFilter }, __tostring: (): string => name };
	nameType(metatable, name);
	const create = (): object =>
		withMetatable(
			{
				BruteForceAllSlow: false,
				CollisionGroup: "Default",
				FilterDescendantsInstances: [],
				FilterType: Enum.RaycastFilterType.Exclude,
				RespectCanCollide: false,
				...ownDefaults,
			},
			metatable,
		);
	return defineLibrary(name, { new: create });
}

/** The `RaycastParams` global. */
export const RaycastParams = defineQueryParams("RaycastParams", { IgnoreWater: false });

/** The `OverlapParams` global. */
export const OverlapParams = defineQueryParams("OverlapParams", { MaxParts: 0 });

const sealPhysical = defineDatatype<PhysicalProperties>("PhysicalProperties", {
	format: ({ Density, Friction, Elasticity }) => `${Density}, ${Friction}, ${Elasticity}`,
});

/** The `PhysicalProperties` global, for numbers. The model does not know those of a material. */
export const PhysicalProperties = defineLibrary<PhysicalPropertiesConstructor>("PhysicalProperties", {
	new: (density: unknown, Friction: number, Elasticity: number, FrictionWeight = 1, ElasticityWeight = 1) => {
		const Density = argument("PhysicalProperties.new", 1, "number", density);
		return sealPhysical({ Density, Friction, Elasticity, FrictionWeight, ElasticityWeight });
	},
});
