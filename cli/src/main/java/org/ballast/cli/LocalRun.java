package org.ballast.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.ballast.cli.common.ProgressBar;
import org.ballast.engine.study.Progress;
import org.ballast.engine.study.Result;
import org.ballast.engine.study.Solver;
import org.ballast.engine.study.Study;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Round;
import org.ballast.engine.work.ThreadEvaluator;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.study.LoadedStudy;
import org.jspecify.annotations.Nullable;

/** Runs a study in this process, moving a progress bar as its rounds are answered. */
final class LocalRun implements Evaluator {
    private static final double SOLVING = 0.92;

    private final Evaluator threads;
    private Progress progress = new Progress("starting", 0, 0, List.of(), 0);
    private @Nullable Round<?> current;

    /** The engine's answer, and the output files by name. */
    record Finished(Result result, Map<String, byte[]> files) {}

    private LocalRun(Evaluator threads) {
        this.threads = threads;
    }

    /** Without reports, the only file is {@code result.json}. */
    @SuppressWarnings("FutureReturnValueIgnored") // the ticker ends with its executor
    static Finished run(LoadedStudy loaded, int threadCount, boolean withReports, ProgressBar bar) {
        Study study = loaded.study();
        ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
        try (ThreadEvaluator threads = new ThreadEvaluator(study.setups(), threadCount)) {
            LocalRun run = new LocalRun(threads);
            ticker.scheduleWithFixedDelay(() -> run.draw(bar), 0, 100, TimeUnit.MILLISECONDS);
            Result result = Solver.solve(
                    study,
                    run,
                    step -> run.begin(step.stage(), SOLVING * step.fraction(), SOLVING * step.fractionAfter()));
            byte[] json = ResultJson.write(loaded, result);
            if (!withReports) {
                return new Finished(result, Map.of(Outputs.RESULT, json));
            }
            run.begin("gathering cashflows", SOLVING, 1);
            return new Finished(result, Outputs.render(json, result.showcase().project(study, run)));
        } finally {
            ticker.shutdownNow();
        }
    }

    private synchronized void begin(String stage, double from, double to) {
        progress = new Progress(stage, 0, from, List.of(), to);
        current = null;
    }

    @Override
    public void evaluate(Round<?> round) {
        synchronized (this) {
            current = round;
        }
        threads.evaluate(round);
    }

    private synchronized void draw(ProgressBar bar) {
        bar.show(progress.stage(), current == null ? progress.fraction() : progress.during(current));
    }
}
