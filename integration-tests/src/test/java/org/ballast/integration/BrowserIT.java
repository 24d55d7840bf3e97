package org.ballast.integration;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.FrameLocator;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.ballast.standalone.Loopback;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages in Chromium, against {@code ballast serve}. It leaves screenshots in {@code target/it}. */
class BrowserIT {
    private static final int TIMEOUT_MILLIS = 120_000;
    private static final int DESKTOP_WIDTH = 1200;
    private static final int PHONE_WIDTH = 375;
    private static final String MARKUP = "<img src=x onerror=alert(1)> & co";
    private static final ApiClient API = new ApiClient(Loopback.freePort());

    /** The elements that are wider than their room. Text that is being edited may scroll. */
    private static final String CLIPPED = """
            [...document.querySelectorAll('main :not(textarea, input, select, .chart, .chart *)')]
                .filter(each => each.clientWidth > 0 && each.scrollWidth > each.clientWidth + 1)
                .map(each => each.outerHTML.slice(0, 80))""";

    private static JvmProcess server;
    private static Playwright playwright;
    private static Browser browser;

    private final List<String> troubles = new ArrayList<>();
    private Page page;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        server = JvmProcess.ballast("serve", "--port", API.port(), "--data", data);
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium())
                        .setArgs(List.of("--disable-quic")));
        PlaywrightAssertions.setDefaultAssertionTimeout(TIMEOUT_MILLIS);
        server.awaitReady(API);
    }

    private static Path chromium() {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("put Chromium on the PATH, or leave out -Pbrowser"));
    }

    @AfterAll
    static void stop() {
        server.close();
        if (playwright != null) {
            playwright.close();
        }
    }

    @BeforeEach
    void open() {
        page = browser.newPage(new Browser.NewPageOptions().setViewportSize(DESKTOP_WIDTH, 900));
        page.setDefaultTimeout(TIMEOUT_MILLIS);
        page.onPageError(troubles::add);
        page.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                troubles.add(message.text());
            }
        });
        page.route(url -> !url.startsWith(API.url() + "/"), route -> {
            troubles.add("a request to " + route.request().url());
            route.abort();
        });
    }

    @AfterEach
    void nothingWentWrong() {
        page.close();
        assertThat(troubles).isEmpty();
    }

    /** Chromium logs each refusal as an error, even one that the page deals with. */
    private void expectRefusal(int status) {
        assertThat(troubles.removeIf(trouble -> trouble.contains("status of " + status)))
                .isTrue();
    }

    private Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Everything is worked by keyboard. */
    private void press(AriaRole role, String name) {
        named(role, name).press("Enter");
    }

    private void look(String name) {
        for (int width : List.of(PHONE_WIDTH, DESKTOP_WIDTH)) {
            page.setViewportSize(width, 900);
            String fits = "document.documentElement.scrollWidth <= " + width;
            // waitForFunction polls with eval, which the pages' content policy forbids.
            page.waitForCondition(
                    () -> page.frames().stream().allMatch(frame -> Boolean.TRUE.equals(frame.evaluate(fits))));
            assertThat((List<?>) page.evaluate(CLIPPED))
                    .as("clipped on %s at %d", name, width)
                    .isEmpty();
            page.screenshot(new Page.ScreenshotOptions()
                    .setFullPage(true)
                    .setPath(JvmProcess.SCRATCH.resolve(name + "-" + width + ".png")));
        }
    }

    private void submit(String study) {
        press(AriaRole.LINK, "New study");
        named(AriaRole.TEXTBOX, "Study").fill(study);
        press(AriaRole.BUTTON, "Run study");
    }

    @Test
    void anExampleWithATableRunsToItsChartsAndWorkbook() throws IOException {
        page.navigate(API.url());
        press(AriaRole.LINK, "New study");
        named(AriaRole.COMBOBOX, "Example").selectOption("model-points");
        press(AriaRole.BUTTON, "Use example");
        Locator editor = named(AriaRole.TEXTBOX, "Study");
        assertThat(editor).hasValue(Pattern.compile("model-points.csv"));
        String study = editor.inputValue().replaceFirst("count: \\d+", "count: 500");

        editor.fill("\n\nscenarois: {}\n" + study);
        press(AriaRole.BUTTON, "Run study");
        assertThat(page.locator("button.alert")).containsText("Line 3: unknown key 'scenarois'");
        assertThat(page.locator(".gutter .fault")).hasText("3");
        assertThat(editor).isFocused();
        expectRefusal(422);
        look("editor");

        editor.fill(study);
        press(AriaRole.BUTTON, "Run study");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("done");
        FrameLocator report = page.frameLocator("iframe");
        assertThat(report.locator(".chart svg").first()).isVisible();
        Object points = report.locator("body").evaluate("""
                () => [...document.querySelectorAll('.chart')].filter(chart => chart.clientWidth).map(chart =>
                    echarts.getInstanceByDom(chart)?.getOption().series.flatMap(series => series.data).length ?? 0)""");
        assertThat((List<?>) points).isNotEmpty().noneMatch(Integer.valueOf(0)::equals);
        look("study");
        assertThat(page.evaluate("""
                [document.documentElement.scrollHeight, Math.round(document.querySelector('iframe').getBoundingClientRect().bottom)]""")).isEqualTo(List.of(900, 900));

        Download workbook = page.waitForDownload(() -> press(AriaRole.BUTTON, "Download report.xlsx"));
        assertThat(workbook.suggestedFilename()).isEqualTo("report.xlsx");
        try (ZipFile zip = new ZipFile(workbook.path().toFile())) {
            assertThat(zip.getEntry("xl/workbook.xml")).isNotNull();
        }
    }

    @Test
    void aRunningStudyShowsItsBestMixAndCanBeCancelled() {
        page.navigate(API.url());
        submit(SampleStudies.ENDLESS.replace("1000000", "40000").replace("step: 2%", "step: 1%"));
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("running");
        assertThat(named(AriaRole.REGION, "Best so far")).containsText("%");
        look("running");
        press(AriaRole.BUTTON, "Cancel");
        assertThat(page.getByRole(AriaRole.STATUS)).containsText("cancelled");
    }

    @Test
    void twoStudiesAreComparedAndTheirNamesStayText() throws Exception {
        API.result(API.submit(SampleStudies.SMALL.replace("name: fund", "name: '" + MARKUP + "'")));
        API.result(API.submit(
                SampleStudies.SMALL.replace("name: fund", "name: bolder").replace("tolerance: 1", "tolerance: 4")
                        + "\nheld: {cash: 0.125, equities: 0.875}"));
        page.navigate(API.url());
        Locator search = named(AriaRole.SEARCHBOX, "Search");
        Locator names = named(AriaRole.REGION, "Studies").getByRole(AriaRole.LINK);
        search.fill("DONE onerror");
        assertThat(names).hasText(new String[] {MARKUP});
        named(AriaRole.CHECKBOX, "Compare " + MARKUP).press("Space");
        search.fill("bold");
        assertThat(names).hasText(new String[] {"bolder"});
        search.fill("");
        named(AriaRole.CHECKBOX, "Compare bolder").press("Space");
        look("studies");
        page.keyboard().press("Tab");
        page.keyboard().press("Enter");
        Locator inputs = named(AriaRole.REGION, "Inputs that differ");
        assertThat(inputs.locator("th")).hasText(new String[] {"Setting", MARKUP, "bolder"});
        assertThat(inputs.locator("tbody tr"))
                .containsText(new String[] {"objectives[0].risk_tolerance14", "held.cash–12.5%"});
        look("compare");
    }

    @Test
    void aMonitorIsCreatedUpdatedEditedAndDeleted() throws Exception {
        page.navigate(API.url());
        press(AriaRole.LINK, "Monitors");
        press(AriaRole.LINK, "New monitor");
        named(AriaRole.TEXTBOX, "Name").fill("annuities");
        named(AriaRole.TEXTBOX, "Study")
                .fill(Files.readString(JvmProcess.HOME.resolve("examples/monitor/study.yaml"))
                        .replace("count: 4000", "count: 500")
                        .replace("method: auto", "step: 25%"));
        named(AriaRole.TEXTBOX, "Run every").fill("36h");
        Locator ruin = named(AriaRole.TEXTBOX, "Ruin");
        ruin.fill("5");
        press(AriaRole.BUTTON, "Create monitor");
        assertThat(page.locator("label + .alert")).containsText("5 would be 500%");
        assertThat(ruin).isFocused();
        expectRefusal(422);
        look("new-monitor");
        ruin.fill("5%");
        press(AriaRole.BUTTON, "Create monitor");
        assertThat(named(AriaRole.LINK, "Latest report")).isVisible();

        takesFreshInputs();
        isEdited();
        hasItsRunsListedOnlyOnRequest();

        press(AriaRole.LINK, "Monitors");
        assertThat(named(AriaRole.REGION, "Monitors")).containsText("figure");
        look("monitors");
        press(AriaRole.LINK, "annuities");
        page.onceDialog(dialog -> dialog.accept());
        press(AriaRole.BUTTON, "Delete");
        assertThat(page.locator("main")).containsText("There are no monitors yet");
    }

    private void isEdited() {
        press(AriaRole.BUTTON, "Edit");
        assertThat(named(AriaRole.TEXTBOX, "Ruin")).hasValue("5%");
        assertThat(named(AriaRole.TEXTBOX, "Run every")).hasValue("36h");
        named(AriaRole.TEXTBOX, "Ruin").fill("");
        press(AriaRole.BUTTON, "Limit another figure");
        page.keyboard().type("annualised_return");
        named(AriaRole.TEXTBOX, "At least").fill("30%");
        named(AriaRole.TEXTBOX, "cash").fill("7.5%");
        press(AriaRole.BUTTON, "Save and run");
        assertThat(page.locator("form .alert")).containsText("sum to 87.5%");
        expectRefusal(422);
        look("edit-monitor");
        named(AriaRole.TEXTBOX, "equities").fill("32.5%");
        press(AriaRole.BUTTON, "Save and run");
        Locator latest = named(AriaRole.REGION, "Runs").locator("tbody tr").first();
        for (String words : List.of("ruin cleared", "figure raised", "held.cash: 20% → 7.5%")) {
            assertThat(latest).containsText(words);
        }
    }

    private void hasItsRunsListedOnlyOnRequest() throws Exception {
        API.submit(SampleStudies.SMALL.replace("name: fund", "name: annuities alone"));
        press(AriaRole.LINK, "Studies");
        named(AriaRole.SEARCHBOX, "Search").fill("annuities");
        Locator names = named(AriaRole.REGION, "Studies").getByRole(AriaRole.LINK);
        assertThat(names).hasText(new String[] {"annuities alone"});
        named(AriaRole.CHECKBOX, "Show monitors’ runs").press("Space");
        assertThat(names)
                .hasText(new String[] {"annuities alone", "annuities, run 3", "annuities, run 2", "annuities, run 1"});
    }

    private void takesFreshInputs() {
        Locator settings = named(AriaRole.TEXTBOX, "Settings, one to a line");

        settings.fill("liabilities.initial_assets: 16500\nheld.cash: lots");
        press(AriaRole.BUTTON, "Update and run");
        assertThat(page.locator("form .alert").first()).containsText("Line 2: held.cash");
        expectRefusal(422);

        settings.fill("liabilities.initial_assets: 16500");
        named(AriaRole.TEXTBOX, "Note").fill(MARKUP);
        press(AriaRole.BUTTON, "Update and run");
        Locator latest = named(AriaRole.REGION, "Runs").locator("tbody tr").first();
        assertThat(latest).containsText("ruin raised");
        assertThat(latest).containsText(MARKUP);
        Object runsDrawn = page.evaluate("""
                [...document.querySelectorAll('.chart')].map(chart =>
                    echarts.getInstanceByDom(chart).getOption().series[0].data.filter(Number.isFinite).length)""");
        assertThat(runsDrawn).isEqualTo(List.of(2, 2));
        look("monitor");
    }

    @Test
    void aTokenIsAskedForOnceAndGoesWithEveryRequest() {
        page.route("**/api/**", route -> {
            if ("Bearer sesame".equals(route.request().headers().get("authorization"))) {
                route.resume();
            } else {
                route.fulfill(new Route.FulfillOptions().setStatus(401).setBody("{\"detail\": \"it needs a token\"}"));
            }
        });
        page.navigate(API.url());
        assertThat(page.getByLabel("Token", new Page.GetByLabelOptions().setExact(true)))
                .isFocused();
        look("token");
        page.keyboard().type("sesame\n");
        expectRefusal(401);

        submit(SampleStudies.SMALL);
        assertThat(page.frameLocator("iframe").locator("h1")).hasText("fund");
        page.reload();
        assertThat(page.waitForDownload(() -> press(AriaRole.BUTTON, "Download result.json"))
                        .path())
                .content()
                .contains("optima");
    }
}
