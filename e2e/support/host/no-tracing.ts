// Where it finds these, React's development build records each element and render for the browser's profiler. That is slow
// and checks nothing. It looks for them as it loads, so this is imported first.
delete console.timeStamp
delete console.createTask
