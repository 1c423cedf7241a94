import { state, type Readable } from "@rbxts/inlay-core";
import { LAYOUT_TAGS, showTagged, showWhen, switchTags } from "../src";

declare const layout: Readable<"MouseKeyboard" | "Gamepad" | "Touch">;
declare const team: Readable<Team | undefined>;
declare const red: Team;
declare const label: TextLabel;
const tab = state<"Pets" | "Eggs" | undefined>();

switchTags(layout, LAYOUT_TAGS);
switchTags(tab, { Pets: "PetsTab" });
switchTags(() => tab.get(), { Pets: "PetsTab", Eggs: "EggsTab" });
switchTags(state(1), { 1: "FirstPage", 2: "SecondPage" });
switchTags(team, new Map([[red, "RedOnly"]]));
// @ts-expect-error a misspelt mode
switchTags(tab, { Pet: "PetsTab" });
// @ts-expect-error the tags of other modes
switchTags(tab, LAYOUT_TAGS);
// @ts-expect-error a Team is not its name
switchTags(team, { Red: "RedOnly" });
// @ts-expect-error an array would be off by one
switchTags(state(0), ["FirstPage", "SecondPage"]);
// @ts-expect-error and so would a tuple
switchTags(state<0 | 1>(0), ["FirstPage", "SecondPage"] as const);
// @ts-expect-error a condition is a boolean
showTagged("Hud", layout);
// @ts-expect-error a misspelt option
showTagged("Hud", true, { roots: [] });

showTagged("Hud", true, { apply: (group: CanvasGroup) => void group.GroupTransparency });
showWhen(label, true, { apply: (element) => void element.Text });
showWhen(label, true, {
	apply: (element, isShown) => {
		// @ts-expect-error isShown has to be called
		element.TextTransparency = isShown ? 0 : 1;
	},
});
// @ts-expect-error one element has no root
showWhen(label, true, { root: label });
