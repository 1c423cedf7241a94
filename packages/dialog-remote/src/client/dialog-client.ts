import { fail, own } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";
import { RunService } from "@rbxts/services";
import { channelOptions, checkCount, refuse } from "../checks";
import { noticeRequest, questionRequest } from "../content";
import { DropReports } from "../drop-reports";
import { Outbox } from "../outbox";
import { PACKAGE } from "../package-name";
import type {
	ClientOptions,
	DialogClient,
	DialogContent,
	Notice,
	Outcome,
	Paged,
	PlayerNoticeHandle,
	Question,
	View,
} from "../types";
import { bannerView, drawsOnlyOne, toastView } from "../views";
import { Inbox } from "./inbox";
import { followServer } from "./server-connection";
import { DialogQueue } from "./dialog-queue";

/** Ends the client that each channel has. */
const stopByChannel = new Map<string, Dispose>();

function drawNothing(): void {}

/**
 * Shows a channel's dialogs on this client, until it is destroyed or the current owner ends. It takes over from an
 * earlier client of the channel, so a script that runs again on each respawn can simply call it again.
 *
 * @example
 * dialogClient();
 */
export function dialogClient<Data = unknown>(options: ClientOptions<Data> = {}): DialogClient<Data> {
	const { channel, queueLimit } = channelOptions("dialogClient", options, { view: "any", visible: "number" });
	const { visible = 1 } = options;
	checkCount("dialogClient, visible", visible);
	if (!RunService.IsClient()) fail(PACKAGE, "dialogClient: this is the server. Call dialogServer here.");
	const view = options.view ?? (visible > 1 ? toastView() : bannerView());
	if (view !== false && !typeIs(view, "function")) refuse("dialogClient, view", "a function or false", view);
	if (visible > 1 && drawsOnlyOne(view)) {
		fail(
			PACKAGE,
			"dialogClient, visible: this view has room for one dialog. Use toastView, or a view of your own.",
		);
	}
	stopByChannel.get(channel)?.();

	const queue = new DialogQueue(view === false ? drawNothing : (view as View), visible);
	const drops = new DropReports<[DialogContent]>(channel, queueLimit);
	const outbox = new Outbox(queueLimit, (content) => drops.report(content));
	outbox.deliverTo(new Inbox(queue, outbox));
	const leaveServer = RunService.IsRunning() ? followServer(channel, queue) : undefined;
	let isOpen = true;

	function checkOpen(place: string): void {
		if (isOpen) return;
		fail(PACKAGE, `${place}: this client of channel "${channel}" was destroyed or taken over. Use the newest one.`);
	}

	function show(notice: Notice | Paged<Notice>): PlayerNoticeHandle {
		checkOpen("show");
		return outbox.showWatched(noticeRequest(notice));
	}

	function ask(question: Question | Paged<Question>): Promise<Outcome> {
		checkOpen("ask");
		return outbox.ask(questionRequest(question));
	}

	const stop = own(() => {
		isOpen = false;
		stopByChannel.delete(channel);
		leaveServer?.();
		outbox.closeAll("cancelled");
		queue.destroy();
		drops.event.destroy();
	});
	stopByChannel.set(channel, stop);

	const { current, showing, upcoming, shown, closed } = queue;
	const client: DialogClient = {
		current,
		showing,
		queue: upcoming,
		shown,
		closed,
		dropped: drops.event,
		show,
		ask: ask as DialogClient["ask"],
		destroy(): void {
			stop();
		},
		Destroy(): void {
			stop();
		},
	};
	return client as DialogClient<Data>;
}
