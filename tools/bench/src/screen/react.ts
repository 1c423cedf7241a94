import React from "@rbxts/react";
import ReactRoblox from "@rbxts/react-roblox";
import { createSpring } from "@rbxts/ripple";
import { colorFor, FREQUENCY, FULL, sizeFor, textFor, TUNING, type CardLibrary } from "./cards";

const { createElement, useBinding, useLayoutEffect } = React;

interface CardProps {
	/** Where the card leaves the function that changes its health. */
	readonly setters: Array<(health: number) => void>;
	readonly index: number;
}

/** Everything changes through bindings, so a card renders only once. */
function Card({ setters, index }: CardProps): React.Element {
	const [health, setHealth] = useBinding(FULL);
	const [size, setSize] = useBinding(sizeFor(FULL));
	useLayoutEffect(() => {
		const spring = createSpring(sizeFor(FULL), { frequency: FREQUENCY, dampingRatio: TUNING.damping, start: true });
		spring.onChange(setSize);
		setters[index] = (value): void => {
			setHealth(value);
			spring.setGoal(sizeFor(value));
		};
		return () => spring.destroy();
	}, []);
	return createElement(
		"Frame",
		{ LayoutOrder: index, BackgroundColor3: health.map(colorFor) },
		{
			Label: createElement("TextLabel", { Text: health.map(textFor) }),
			Bar: createElement("Frame", { Size: size }),
		},
	);
}

/** The cards in React, with Ripple's springs. */
export const reactCards: CardLibrary = (parent, count) => {
	const setters: CardProps["setters"] = [];
	const cards = new Array<number>(count, FULL).map((_, index) => createElement(Card, { setters, index }));
	const root = ReactRoblox.createLegacyRoot(parent);
	root.render(createElement("Frame", {}, cards));
	return {
		set: (changes) => {
			for (const [index, health] of changes) setters[index](health);
		},
		dispose: () => root.unmount(),
	};
};
