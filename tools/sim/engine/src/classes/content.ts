// Nothing is downloaded: every asset counts as loaded.
import { Enum, toEnumItem } from "../enums";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { nodeOf, signalOf, subtreeOf } from "../instances/node";
import { propertyOf } from "../instances/properties";
import { exposeSignal } from "../instances/signal";
import { Handler, raise } from "../luau";
import { waitForService } from "../world/clock";

const ASSET_PROPERTIES =
	"AnimationId HoverImage Image MeshId PressedImage SoundId Texture TextureId TextureID Video".split(" ");
const THUMBNAIL_TYPES: Record<string, string> = {
	HeadShot: "AvatarHeadShot",
	AvatarBust: "AvatarBust",
	AvatarThumbnail: "Avatar",
};

function assetsIn(items: ReadonlyArray<defined>): string[] {
	const assets: string[] = [];
	for (const item of items) {
		const root = nodeOf(item);
		if (!root) assets.push(argument(item, "string"));
		for (const node of root ? subtreeOf(root) : []) {
			for (const name of ASSET_PROPERTIES) {
				const asset = node.info.members.has(name) ? propertyOf<unknown>(node, name) : undefined;
				if (typeIs(asset, "string")) assets.push(asset);
			}
		}
	}
	return assets.filter((asset) => asset !== "");
}

modelClass("ContentProvider", {
	defaults: { RequestQueueSize: 0 },
	events: ["AssetFetchFailed"],
	methods: {
		GetAssetFetchStatus: () => Enum.AssetFetchStatus.Success,
		GetAssetFetchStatusChangedSignal: (node, asset: unknown) =>
			exposeSignal(signalOf(node, `status of ${argument(asset, "string")}`)),
		Preload: (_, asset: unknown) => {
			argument(asset, "string");
		},
		PreloadAsync: ({ machine }, items: unknown, onFetched?: Handler) => {
			const assets = assetsIn(argument(items, "table") as defined[]);
			waitForService(machine);
			for (const asset of assets) onFetched?.(asset, Enum.AssetFetchStatus.Success);
		},
	},
});

modelClass("Players", {
	methods: {
		GetUserThumbnailAsync: ({ machine }, userId: unknown, kind: unknown, size: unknown) => {
			const id = argument(userId, "number");
			const { Name } = toEnumItem("ThumbnailType", kind) ?? raise("Argument 2 must be an Enum.ThumbnailType");
			const sizeItem = toEnumItem("ThumbnailSize", size) ?? raise("Argument 3 must be an Enum.ThumbnailSize");
			const [width, height] = sizeItem.Name.match("(%d+)x(%d+)");
			waitForService(machine);
			return $tuple(`rbxthumb://type=${THUMBNAIL_TYPES[Name]}&id=${id}&w=${width}&h=${height}`, true);
		},
	},
});
