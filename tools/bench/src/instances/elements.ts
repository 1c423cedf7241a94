import React from "@rbxts/react";
import ReactRoblox from "@rbxts/react-roblox";
import Roact from "@rbxts/roact";
import { FIRST_TEXT, SIZE } from "./views";
import type { Item, ViewLibrary } from "./views";

interface RowProps {
	readonly item: Item;
	readonly place: number;
}

interface Tree {
	readonly update: (element: defined) => void;
	readonly dispose: () => void;
}

/** What Roact and React have in common. */
interface ElementLibrary {
	readonly createElement: (component: unknown, props: object, children?: object) => defined;
	readonly createBinding: (initial: string) => LuaTuple<[unknown, (value: string) => void]>;
	/** Makes a component that renders only when its props change. */
	readonly pure: (render: (props: RowProps) => defined) => unknown;
	readonly mount: (element: defined, parent: Instance) => Tree;
}

/** Labels change through bindings, which skip rendering. Rows are keyed and pure. */
function viewsOf({ createElement, createBinding, pure, mount }: ElementLibrary): ViewLibrary {
	const Row = pure(({ item, place }) =>
		createElement("TextLabel", { Size: SIZE, Text: item.text, LayoutOrder: place }),
	);
	const frameOf = (items: ReadonlyArray<Item>): defined => {
		const rows = new Map<string, defined>();
		items.forEach((item, index) => rows.set(tostring(item.id), createElement(Row, { item, place: index + 1 })));
		return createElement("Frame", {}, rows);
	};
	return {
		labels: (parent, count) => {
			const setters: Array<(text: string) => void> = [];
			const children: defined[] = [];
			for (const _ of $range(1, count)) {
				const [text, setText] = createBinding(FIRST_TEXT);
				setters.push(setText);
				children.push(createElement("TextLabel", { Size: SIZE, TextSize: 18, Text: text }));
			}
			return {
				setAll: (value) => {
					for (const set of setters) set(value);
				},
				dispose: mount(createElement("Frame", {}, children), parent).dispose,
			};
		},
		list: (parent, items) => {
			const { update, dispose } = mount(frameOf(items), parent);
			return { set: (value) => update(frameOf(value)), dispose };
		},
	};
}

/** The views in Roact. */
export const roact = viewsOf({
	createElement: Roact.createElement as never,
	createBinding: Roact.createBinding,
	pure: (render) => {
		const component = (Roact.PureComponent as unknown as { extend(name: string): object }).extend("Row");
		return rawset(component, "render", (instance: { props: RowProps }) => render(instance.props));
	},
	mount: (element, parent) => {
		const tree = Roact.mount(element as Roact.Element, parent);
		return {
			update: (updated) => Roact.update(tree, updated as Roact.Element),
			dispose: () => Roact.unmount(tree),
		};
	},
});

/** The views in React, on a legacy root, which renders within the call and skips the scheduler. */
export const react = viewsOf({
	createElement: React.createElement as never,
	createBinding: React.createBinding,
	pure: React.memo as never,
	mount: (element, parent) => {
		const root = ReactRoblox.createLegacyRoot(parent);
		root.render(element as React.Element);
		return { update: (updated) => root.render(updated as React.Element), dispose: () => root.unmount() };
	},
});
