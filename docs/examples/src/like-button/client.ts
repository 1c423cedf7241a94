import { create, mount, stageGui } from "@rbxts/inlay-hydrate";

import { LikeButton } from "./like-button";

/** Shows a like button in the middle of the screen. */
export function start(): void {
	const screen = create("ScreenGui", { Name: "Likes", use: [stageGui] });

	mount(
		() =>
			LikeButton({
				initialLikes: 41,
				position: UDim2.fromScale(0.5, 0.5),
				onLike: (count, liked) => print(`${liked ? "Liked" : "Unliked"}: ${count} likes`),
			}),
		screen,
	);
}
