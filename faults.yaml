engines: {}
faults: {}
