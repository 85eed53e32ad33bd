const { labels, cases } = JSON.parse(document.getElementById("data").textContent);
const INDICATORS = { igd: "IGD", spread: "Spread", hypervolume: "Hypervolume" };
const AXES = ["GM", "Heel", "Trim", "Yard", "Voluntary", "Necessary"];
const COLOURS = ["#0072b2", "#56b4e9", "#d55e00", "#e69f00", "#00795a", "#b0588c", "#333333"];
const CONFIG = { displayModeBar: false, showSendToCloud: false, responsive: true };

const colourOf = (label) => COLOURS[labels.indexOf(label) % COLOURS.length];

function fill(id, figures) {
  const parent = document.getElementById(id);
  for (const old of parent.children) Plotly.purge(old);
  parent.replaceChildren(...figures.map(() => document.createElement("div")));
  figures.forEach(({ title, traces, layout }, index) => {
    const common = {
      title: { text: title, font: { size: 14 } },
      font: { family: "system-ui, sans-serif" },
      showlegend: false,
      margin: { t: 44, r: 16, b: 32, l: 40 },
    };
    Plotly.newPlot(parent.children[index], traces, { ...common, ...layout }, CONFIG);
  });
}

function boxPlots(runs, boxpoints) {
  return Object.entries(INDICATORS).map(([field, title]) => ({
    title,
    traces: labels.map((label) => ({
      type: "box",
      name: label,
      x: runs.filter((run) => run.algorithm === label).map((run) => run[field]),
      boxpoints,
      pointpos: 0,
      marker: { color: colourOf(label), size: 4 },
      line: { width: 1.2 },
    })),
    layout: {
      height: 90 + 28 * labels.length,
      yaxis: { automargin: true, autorange: "reversed" },
    },
  }));
}

// Drawn as one broken line, since Plotly's own parallel coordinates need WebGL for each plot.
function parallelCoordinates(label, { count, lines }) {
  return {
    title: `${label}: ${count.toLocaleString("en")} plans`,
    traces: [
      {
        mode: "lines",
        x: lines.flatMap(() => [...AXES.keys(), null]),
        y: lines.flatMap((line) => [...line, null]),
        line: { color: colourOf(label), width: 0.6 },
        opacity: 0.6,
        hoverinfo: "skip",
      },
    ],
    layout: {
      height: 250,
      xaxis: { tickvals: [...AXES.keys()], ticktext: AXES, range: [-0.2, 5.4], gridcolor: "#888", zeroline: false },
      yaxis: { range: [-0.03, 1.03], showgrid: false, zeroline: false },
    },
  };
}

function showCase({ runs, fronts }) {
  fill("boxes", boxPlots(runs, "all"));
  fill("fronts", labels.map((label) => parallelCoordinates(label, fronts[label])));
}

const picker = document.getElementById("case");
picker.append(...cases.map(({ name }) => new Option(name)));
picker.addEventListener("change", () => showCase(cases[picker.selectedIndex]));
fill("overall", boxPlots(cases.flatMap(({ runs }) => runs), "outliers"));
showCase(cases[0]);
