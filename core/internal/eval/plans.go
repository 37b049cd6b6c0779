package eval

import (
	"fmt"
	"maps"
	"strings"

	"github.com/tagtrellis/tagtrellis/core/internal/corpus"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
)

// Run is one model to score: settings, and a share of the training sentences.
type Run struct {
	Label    string
	Percent  int
	Settings map[string]string
}

// Plan is what an experiment tries.
type Plan struct {
	Runs []Run
	// Sweep says that the point is to pick the best run.
	Sweep bool
	// CountOptimal asks how often each run finds Viterbi's path.
	CountOptimal bool
	// NeedsWeights says that some run uses the guesser or the context factors.
	NeedsWeights bool
}

// PlanFor returns an experiment's runs. given overrides its base settings, and
// values those of a sweep.
func PlanFor(name string, given map[string]string, values []string) (*Plan, error) {
	p := &Plan{}
	var clash string
	// add takes settings as "name=value name=value".
	add := func(label string, percent int, base, varied string) {
		merged := pairs(base)
		maps.Copy(merged, given)
		for name, value := range pairs(varied) {
			if _, ok := given[name]; ok {
				clash = name
			}
			merged[name] = value
		}
		p.Runs = append(p.Runs, Run{label, percent, merged})
	}
	switch name {
	case "ablation":
		add("no smoothing", 100, "preset=bigram", "order=2 smoothing=none dictionary=false unknown=unk rare=0")
		add("+ tag dictionary", 100, "preset=bigram", "order=2 smoothing=none dictionary=true unknown=unk rare=0")
		add("+ add-α and UNK", 100, "preset=bigram", "order=2 smoothing=add dictionary=true unknown=unk rare=1")
		add("+ suffixes", 100, "preset=bigram", "order=2 smoothing=add dictionary=true unknown=suffix emission-alpha=0")
		add("+ trigrams", 100, "preset=bigram", "order=3 smoothing=deleted dictionary=true unknown=suffix")
		add("+ Witten-Bell", 100, "preset=bigram", "order=3 smoothing=witten-bell dictionary=true unknown=suffix")
		const accurate = "order=3 smoothing=witten-bell dictionary=false unknown=features"
		add("+ word features", 100, "preset=accurate context=false", accurate)
		if given["context"] == "" { // a given one holds for every row, which leaves nothing to add
			add("+ context (accurate)", 100, "preset=accurate context=true", accurate)
		}
	case "alpha":
		p.Sweep = true
		for _, alpha := range or(values, strings.Fields("0.0001 0.001 0.01 0.03 0.1 0.3 1 3 10 30")) {
			add(alpha, 100, "preset=bigram", "smoothing=add alpha="+strings.ReplaceAll(alpha, " ", ""))
		}
	case "lambdas":
		p.Sweep = true
		for _, lambdas := range or(values, lambdaGrid(given["order"])) {
			add(lambdas, 100, "preset=trigram", "smoothing=interpolate lambdas="+strings.ReplaceAll(lambdas, " ", ""))
		}
	case "learning-curve":
		for _, percent := range []int{1, 5, 10, 25, 50, 75, 100} {
			const base = "preset=bigram dictionary=true"
			add("bigram, unsmoothed", percent, base, "order=2 smoothing=none")
			add("bigram, smoothed", percent, base, "order=2 smoothing=deleted")
			add("trigram, unsmoothed", percent, base, "order=3 smoothing=none")
			add("trigram, smoothed", percent, base, "order=3 smoothing=deleted")
		}
	case "decoders":
		p.CountOptimal = true
		const base = "preset=bigram order=3 dictionary=true smoothing=interpolate"
		plain := base
		if given["preset"] != "" {
			plain = ""
		}
		add("greedy", 100, plain, "decoder=greedy")
		for _, beam := range []string{"5", "10", "20"} {
			add("beam "+beam, 100, plain, "decoder=beam beam="+beam)
		}
		add("Viterbi", 100, plain, "decoder=viterbi")
	default:
		return nil, fmt.Errorf("the experiments are ablation, alpha, lambdas, learning-curve and decoders, not %q", name)
	}
	if clash != "" {
		return nil, fmt.Errorf("the %s experiment sets %s itself", name, clash)
	}
	for _, run := range p.Runs {
		s, err := settings.Resolve(run.Settings)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", run.Label, err)
		}
		p.NeedsWeights = p.NeedsWeights || s.Context || s.Unknown == settings.Features
	}
	return p, nil
}

func pairs(list string) map[string]string {
	values := map[string]string{}
	for _, pair := range strings.Fields(list) {
		name, value, _ := strings.Cut(pair, "=")
		values[name] = value
	}
	return values
}

func or(values, fallback []string) []string {
	if len(values) > 0 {
		return values
	}
	return fallback
}

// lambdaGrid lists the weights in tenths, none of them 0, for order 2 or else 3.
func lambdaGrid(order string) (grid []string) {
	for first := 1; first < 10; first++ {
		if order == "2" {
			grid = append(grid, fmt.Sprintf("0.%d,0.%d", first, 10-first))
			continue
		}
		for second := 1; first+second < 10; second++ {
			grid = append(grid, fmt.Sprintf("0.%d,0.%d,0.%d", first, second, 10-first-second))
		}
	}
	return grid
}

// Sample returns that percentage of the sentences, spread evenly since corpora
// are often sorted by genre, and the rest. Each sample holds every smaller one.
func Sample(sentences []corpus.Sentence, percent int) (sample, rest []corpus.Sentence) {
	const stride = 37 // coprime to 100, so every hundred sentences take each rank once
	for i, s := range sentences {
		if i*stride%100 < percent {
			sample = append(sample, s)
		} else {
			rest = append(rest, s)
		}
	}
	return sample, rest
}
