/** Returns a function that reads when it is called with nothing, and writes when it is given a value, even `undefined`. */
declare function accessor<T>(get: () => T, set: (value: T) => void): (value?: T) => T;

export = accessor;
