// A Humanoid has health, since HUDs show it. It does not move, heal or respawn by itself.
import { Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { childNamed, fire, Node } from "../instances/node";
import { propertyOf, store } from "../instances/properties";

function setHealth(humanoid: Node, health: number): void {
	store(humanoid, "Health", math.max(math.min(health, propertyOf<number>(humanoid, "MaxHealth")), 0));
}

modelClass("Humanoid", {
	defaults: {
		AutoRotate: true,
		CameraOffset: Vector3.zero,
		DisplayName: "",
		Health: 100,
		HipHeight: 0,
		Jump: false,
		JumpHeight: 7.2,
		JumpPower: 50,
		MaxHealth: 100,
		MoveDirection: Vector3.zero,
		PlatformStand: false,
		RigType: Enum.HumanoidRigType.R6,
		Sit: false,
		UseJumpPower: true,
		WalkSpeed: 16,
	},
	references: ["SeatPart"],
	getters: { RootPart: ({ parent }) => parent && childNamed(parent, "HumanoidRootPart")?.proxy },
	setters: {
		Health: setHealth,
		MaxHealth: (humanoid, most: number) => {
			store(humanoid, "MaxHealth", most);
			setHealth(humanoid, propertyOf(humanoid, "Health"));
		},
	},
	methods: {
		TakeDamage: (humanoid, amount: unknown) =>
			setHealth(humanoid, propertyOf<number>(humanoid, "Health") - argument(amount, "number")),
	},
	stored: {
		Health: (humanoid, health: number) => {
			fire(humanoid, "HealthChanged", health);
			if (health === 0) fire(humanoid, "Died");
		},
	},
});
