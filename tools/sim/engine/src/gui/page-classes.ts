import { UDim } from "../datatypes";
import { Enum } from "../enums";
import { argument } from "../instances/arguments";
import { modelClass } from "../instances/class-model";
import { fire, isA, Node, nodeOf } from "../instances/node";
import { propertyOf, store } from "../instances/properties";
import { raise } from "../luau";
import { ease } from "../tweens/easing";
import { itemsOf } from "./arrangement";
import { contentsOf } from "./contents";
import { currentIndexOf, pageDistance } from "./page-layout";

const SHORTEST_TURN = 0.01;

function pagesOf(layout: Node): Node[] {
	return layout.parent ? itemsOf(layout, contentsOf(layout.parent).objects) : [];
}

/** Sets hidden state, which no `Changed` may name. */
function setState(layout: Node, name: string, value: unknown): void {
	layout.values.set(name, value);
	layout.machine.revision++;
}

/** Slides the pages until the current one is in place, unless another turn begins. */
function slide(layout: Node, distance: number, onEnd: (arrived: boolean) => void): void {
	const { scheduler } = layout.machine.world;
	const page = propertyOf(layout, "$Page");
	const start = scheduler.now;
	const step = (): void => {
		if (propertyOf(layout, "$Page") !== page) return onEnd(false);
		const time = math.min((scheduler.now - start) / propertyOf<number>(layout, "TweenTime"), 1);
		const arrived = time > 1 - 1e-6;
		const eased = ease(time, propertyOf(layout, "EasingStyle"), propertyOf(layout, "EasingDirection"));
		setState(layout, "$PagesToGo", arrived ? 0 : distance * (1 - eased));
		if (arrived) onEnd(true);
		else scheduler.after(0, step);
	};
	step();
}

function turnTo(layout: Node, index: number, onArrival?: (page: Node) => void): void {
	const pages = pagesOf(layout);
	if (pages.isEmpty()) return;
	const from = currentIndexOf(layout, pages);
	const [previous, page] = [pages[from], pages[index % pages.size()]];
	setState(layout, "$Page", page.proxy);
	if (page === previous) return;
	const isAnimated = propertyOf<boolean>(layout, "Animated");
	if (isAnimated) {
		const distance = (index % pages.size()) - from + propertyOf<number>(layout, "$PagesToGo");
		slide(layout, pageDistance(layout, distance, pages.size()), (arrived) => {
			if (propertyOf(layout, "$Page") !== previous.proxy) fire(layout, "PageLeave", previous.proxy);
			if (!arrived) return;
			onArrival?.(page);
			fire(layout, "Stopped", page.proxy);
		});
	} else {
		setState(layout, "$PagesToGo", 0);
		fire(layout, "PageLeave", previous.proxy);
		onArrival?.(page);
	}
	fire(layout, "PageEnter", page.proxy);
}

/** Turns a layout some pages on or back, if it has a page there. */
export function turnBy(layout: Node, step: number, onArrival?: (page: Node) => void): void {
	const pages = pagesOf(layout);
	const index = currentIndexOf(layout, pages) + step;
	if (propertyOf<boolean>(layout, "Circular") || (index >= 0 && index < pages.size()))
		turnTo(layout, index, onArrival);
}

/** The UIPageLayout in an object, if it takes this kind of input. */
export function pageLayoutIn(object: Node, input: "Gamepad" | "ScrollWheel" | "Touch"): Node | undefined {
	const { layout } = contentsOf(object);
	return layout && isA(layout, "UIPageLayout") && propertyOf<boolean>(layout, `${input}InputEnabled`)
		? layout
		: undefined;
}

modelClass("UIPageLayout", {
	defaults: {
		Animated: true,
		Circular: false,
		EasingDirection: Enum.EasingDirection.Out,
		EasingStyle: Enum.EasingStyle.Back,
		GamepadInputEnabled: true,
		Padding: new UDim(),
		ScrollWheelInputEnabled: true,
		TouchInputEnabled: true,
		TweenTime: 1,
	},
	hidden: { $Page: false, $PagesToGo: 0 },
	events: ["PageEnter", "PageLeave", "Stopped"],
	getters: {
		CurrentPage: (layout) => {
			const pages = pagesOf(layout);
			return pages.isEmpty() ? undefined : pages[currentIndexOf(layout, pages)].proxy;
		},
	},
	setters: { TweenTime: (layout, seconds: number) => store(layout, "TweenTime", math.max(seconds, SHORTEST_TURN)) },
	methods: {
		JumpTo: (layout, page: unknown) => {
			const index = pagesOf(layout).indexOf(nodeOf(argument(page, "Instance")));
			if (index === -1) raise(`JumpTo: ${tostring(page)} is not a page of this layout`);
			turnTo(layout, index);
		},
		JumpToIndex: (layout, index: unknown) => turnTo(layout, math.floor(argument(index, "number"))),
		Next: (layout) => turnBy(layout, 1),
		Previous: (layout) => turnBy(layout, -1),
	},
});
