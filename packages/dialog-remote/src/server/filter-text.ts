import { fail } from "@rbxts/inlay-core";
import { RunService, TextService } from "@rbxts/services";
import { checkPlayer, checkText } from "../checks";
import { PACKAGE } from "../package-name";
import { dropDirectionOverrides } from "../text-direction";

/**
 * Filters what `author` wrote, for `reader` or else for everyone. The Promise rejects if filtering fails, so there is
 * never unfiltered text to show. Server only.
 *
 * @example
 * filterText(petName, owner).then((name) => dialogs.show("everyone", { text: `${name} hatched` }), warn);
 */
export function filterText(text: string, author: Player, reader?: Player): Promise<string> {
	checkText("filterText, text", text);
	checkPlayer("filterText, author", author);
	if (reader !== undefined) checkPlayer("filterText, reader", reader);
	if (!RunService.IsServer()) fail(PACKAGE, "filterText: this is a client. Filter on the server.");
	return new Promise((resolve) => {
		// The filter has to see the text as it will be shown.
		const result = TextService.FilterStringAsync(dropDirectionOverrides(text), author.UserId);
		resolve(
			reader ? result.GetNonChatStringForUserAsync(reader.UserId) : result.GetNonChatStringForBroadcastAsync(),
		);
	});
}
