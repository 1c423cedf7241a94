// Specs clone this into PlayerGui, to run code on the thread of a script that they can destroy.
(_G as { runInScript: () => void }).runInScript();
