package core_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tagtrellis/tagtrellis/core"
)

// calculate works out a formula as a student would, from the numbers it shows.
func calculate(expression ast.Expr) float64 {
	switch e := expression.(type) {
	case *ast.BasicLit:
		return must(strconv.ParseFloat(e.Value, 64))
	case *ast.ParenExpr:
		return calculate(e.X)
	case *ast.UnaryExpr:
		return -calculate(e.X)
	case *ast.CallExpr:
		return math.Exp(calculate(e.Args[0]))
	}
	e := expression.(*ast.BinaryExpr)
	x, y := calculate(e.X), calculate(e.Y)
	return map[token.Token]float64{token.ADD: x + y, token.SUB: x - y, token.MUL: x * y, token.QUO: x / y}[e.Op]
}

func checkTerm(t rapid.TB, term *core.Term) float64 {
	if term == nil {
		return 1
	}
	if term.Numbers != "" {
		got := calculate(must(parser.ParseExpr(strings.NewReplacer("×", "*", "−", "-").Replace(term.Numbers))))
		if !(math.Abs(got-term.Value) <= 2e-4*term.Value) {
			t.Fatalf("%s = %s is %v, not %v", term.Label, term.Numbers, got, term.Value)
		}
	}
	for _, part := range term.Terms {
		checkTerm(t, &part)
	}
	return term.Value
}

func sameLog(a, b core.Log) bool { return a == b || math.Abs(float64(a-b)) < 1e-8 }

// checkWorking opens every cell, and the end, and multiplies what it finds.
func checkWorking(t rapid.TB, tagger *core.Tagger, words []string, tags func(e *core.Explanation, word int) []string) {
	e := must(tagger.Explain(words, core.ExplainOptions{}))
	for word := range len(words) + 1 {
		onPath := 0
		for _, tag := range tags(e, word) {
			cell := must(tagger.Inspect(words, word, tag))
			if word < len(words) && !sameLog(cell.Score, e.Lattice[word][slices.Index(e.Tags, tag)]) {
				t.Fatalf("%s at %d opens as %v, but the lattice has %v", tag, word, cell.Score, e.Lattice[word])
			}
			emission := checkTerm(t, cell.Emission)
			for _, arc := range cell.Arcs {
				product := arc.From + core.Log(math.Log(checkTerm(t, &arc.Transition)*emission*checkTerm(t, arc.Context)))
				if !sameLog(product, arc.Score) || arc.Best && !sameLog(arc.Score, cell.Score) {
					t.Fatalf("%s at %d from %s multiplies to %v, not %v", tag, word, arc.Previous, product, arc.Score)
				}
				if arc.OnPath {
					onPath++
				}
				if arc.Best && word > 0 && word < len(words) && e.Tags[e.Backpointers[word][slices.Index(e.Tags, tag)]] != arc.Previous {
					t.Fatalf("%s at %d is best reached from %s, but points elsewhere", tag, word, arc.Previous)
				}
			}
			if word == len(words) {
				break
			}
		}
		if e.NoPath == nil && e.Settings["decoder"] != "posterior" && onPath != 1 {
			t.Fatalf("the path enters word %d by %d arcs", word, onPath)
		}
	}
	if e.NoPath == nil && !sameLog(e.Steps[len(e.Steps)-1].Score, e.LogProbability) || !slices.Equal(e.Path, must(tagger.TagTokens(words))) {
		t.Fatalf("the steps %v do not make the path %v with %v", e.Steps, e.Path, e.LogProbability)
	}
}

func TestEveryCellMultipliesOutOnRandomModels(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tagger := must(must(core.Train(drawCorpus(t), core.TrainOptions{})).Tagger(drawSettings(t)))
		checkWorking(t, tagger, drawSentence(t), func(e *core.Explanation, _ int) []string { return e.Tags })
	})
}

func TestEveryCellMultipliesOutOnTheShippedModel(t *testing.T) {
	words := shippedModel("en-penn").Words(`Still, "that gloopy Zibber" has been left to run 42 times.`)
	for _, preset := range presets {
		checkWorking(t, shipped(t, "en-penn", "preset="+preset), words, func(e *core.Explanation, word int) []string {
			return slices.Compact(slices.Sorted(slices.Values([]string{"NN", "VBD", e.Path[min(word, len(words)-1)]})))
		})
	}
}

func TestPins(t *testing.T) {
	words := strings.Fields("They can fish .")
	for _, preset := range presets[1:] {
		tagger := shipped(t, "en-penn", "preset="+preset)
		free := must(tagger.Explain(words, core.ExplainOptions{}))
		same := must(tagger.Explain(words, core.ExplainOptions{Pins: []core.Pin{{2, free.Path[2]}}}))
		pinned := must(tagger.Explain(words, core.ExplainOptions{Pins: []core.Pin{{1, "NN"}}}))
		if !sameLog(same.LogProbability, free.LogProbability) {
			t.Errorf("%s: pinning the winner changes its score", preset)
		}
		if pinned.Path[1] != "NN" || !slices.Equal(pinned.Rival.Path, free.Path) || !sameLog(pinned.Rival.LogRatio, pinned.LogProbability-free.LogProbability) {
			t.Errorf("%s: %v beside %+v", preset, pinned.Path, pinned.Rival)
		}
	}
	tagger := shipped(t, "en-penn", "")
	if s := must(tagger.Tag("Go. They can fish.", core.TagOptions{Pins: []core.Pin{{4, "JJR"}}})); s[1].Tokens[2].Tag == "JJR" != (s[1].NoPath == nil) {
		t.Errorf("got %+v", s[1])
	}
	if tags := must(tagger.TagTokens([]string{"the", "zibber"}, core.Pin{1, "UH"})); tags[1] != "UH" {
		t.Errorf("a tag off the shortlist cannot be pinned: %v", tags)
	}
	_, err := tagger.Tag("Go.", core.TagOptions{Pins: []core.Pin{{2, "NN"}}})
	wantError(t, err, "no word 2")
	_, err = tagger.TagTokens(words, core.Pin{0, "NOUN"})
	wantError(t, err, `no tag "NOUN"`)
}

func TestNoPathNamesTheWord(t *testing.T) {
	s := must(shipped(t, "en-penn", "preset=bigram smoothing=none rare=0").Tag("We saw a quokka there.", core.TagOptions{Confidence: true}))[0]
	if s.NoPath == nil || *s.NoPath != (core.NoPath{Word: 3, Text: "quokka"}) || s.Tokens[0].Tag != "_" {
		t.Errorf("got %+v", s)
	}
}

func TestConfidenceIsThePosterior(t *testing.T) {
	tagger := shipped(t, "ice-cream", "")
	// Of the total 0.028562, the four paths through COLD on the second day have (0.32×0.4 + 0.02×0.5) × 0.5 × (0.5×0.4 + 0.5×0.1).
	want, got := 0.138*0.5*0.25/0.028562, must(tagger.Tag("3 1 3", core.TagOptions{Confidence: true}))[0].Tokens[1]
	if got.Tag != "COLD" || math.Abs(got.Confidence-want) > 1e-9 || got.RunnersUp[0].Tag != "HOT" || math.Abs(got.RunnersUp[0].Confidence+want-1) > 1e-9 {
		t.Errorf("got %+v, want %v", got, want)
	}
}
