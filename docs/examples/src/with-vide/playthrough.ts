export { playCard as play } from "../training/playback";
