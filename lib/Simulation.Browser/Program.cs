// The WebAssembly SDK wants an entry point. The worker never calls it: see Exports.
return;
