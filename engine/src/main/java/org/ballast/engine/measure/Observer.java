package org.ballast.engine.measure;

import org.ballast.engine.liability.Projection;
import org.ballast.engine.numeric.Workspace;

/** A summary of one strategy that gathers its own scenarios, a block at a time. */
public interface Observer extends Summary {
    void observe(Projection projection, Workspace rows);
}
