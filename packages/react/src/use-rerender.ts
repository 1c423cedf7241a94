import { useReducer } from "@rbxts/react";

function increment(count: number): number {
	return count + 1;
}

/** Returns a function that renders the component again, and how often it has been called. */
export function useRerender(): [rerender: () => void, count: number] {
	const [count, rerender] = useReducer(increment, 0);
	return [rerender, count];
}
