import { followChosenExample, startSide } from "./examples";

followChosenExample((name) => startSide(name, "client"));
