package org.ballast.formats;

import java.util.List;
import java.util.stream.Collectors;

/** Input that the user must mend. The message lists the faults, one to a line. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Fault> faults;

    public InvalidInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public InvalidInputException(String file, int line, String message) {
        this(List.of(new Fault(file, line, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}
