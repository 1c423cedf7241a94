// Nothing draws these. They have the defaults that UI code reads, as when a menu blurs the world and restores it.
import { CFrame, Color3, Vector3 } from "../datatypes";
import { Enum } from "../enums";
import { modelClass } from "../instances/class-model";

const GREY = new Color3(0.5, 0.5, 0.5);

modelClass("Camera", {
	defaults: {
		CameraType: Enum.CameraType.Fixed,
		CFrame: CFrame.lookAt(new Vector3(0, 20, 20), Vector3.zero),
		FieldOfView: 70,
		Focus: new CFrame(0, 0, -5),
	},
});
modelClass("Lighting", {
	defaults: {
		Ambient: GREY,
		Brightness: 2,
		ClockTime: 14,
		ColorShift_Bottom: new Color3(),
		ColorShift_Top: new Color3(),
		ExposureCompensation: 0,
		FogColor: new Color3(0.75, 0.75, 0.75),
		FogEnd: 100000,
		FogStart: 0,
		GeographicLatitude: 41.733,
		GlobalShadows: false,
		OutdoorAmbient: GREY,
		Outlines: true,
		ShadowColor: new Color3(0.7, 0.7, 0.72),
		TimeOfDay: "14:00:00",
	},
});
modelClass("PostEffect", { defaults: { Enabled: true } });
modelClass("BlurEffect", { defaults: { Size: 24 } });
modelClass("ColorCorrectionEffect", {
	defaults: { Brightness: 0, Contrast: 0, Saturation: 0, TintColor: new Color3(1, 1, 1) },
});
modelClass("Tool", { defaults: { Enabled: true, ToolTip: "" } });
modelClass("BackpackItem", { defaults: { TextureId: "" } });
