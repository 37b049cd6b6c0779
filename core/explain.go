package core

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
)

// Log is a natural logarithm. That of 0 is -Inf, which JSON gives as null.
type Log float64

// MarshalJSON implements json.Marshaler.
func (l Log) MarshalJSON() ([]byte, error) {
	if math.IsInf(float64(l), 0) {
		return []byte("null"), nil
	}
	return strconv.AppendFloat(nil, float64(l), 'g', -1, 64), nil
}

// ExplainOptions constrain a path and choose how much of the lattice to return.
type ExplainOptions struct {
	Pins []Pin `json:"pins"`
	// From and Count limit the matrices to those words. A Count of 0 is all the rest.
	From  int `json:"from"`
	Count int `json:"count"`
}

// Explanation is the working behind a sentence's tags.
type Explanation struct {
	Words []string `json:"words"`
	// Tags are the model's, in the order of the matrices.
	Tags     []string `json:"tags"`
	Settings Settings `json:"settings"`
	// Lambdas are the interpolation weights, given or fitted, from the unigram up.
	Lambdas []float64 `json:"lambdas,omitempty"`

	// Path is the tags that the decoder chose, and LogProbability their score.
	Path           []string `json:"path"`
	LogProbability Log      `json:"logProbability"`
	// LogTotal is the summed score of all paths.
	LogTotal Log `json:"logTotal"`
	// Normalised is false when the scores are not probabilities: with the context
	// factors, or when unknown words are guessed.
	Normalised bool    `json:"normalised"`
	NoPath     *NoPath `json:"noPath,omitempty"`
	// Notes say which words a model given as tables lacks, or took in another letter case.
	Notes []string `json:"notes,omitempty"`
	// Steps has the path's factors for each word, and for STOP if that is scored.
	Steps []Step `json:"steps"`
	// Rival is Viterbi's path without pins, if there are pins or the decoder is another.
	Rival *Rival `json:"rival,omitempty"`

	// The matrices are indexed by word (counting from From), then by tag.
	From int `json:"from"`
	// Unknown says which words the model never saw.
	Unknown []bool `json:"unknown"`
	// Lattice is the best score of any path up to a cell. At order 3 a cell
	// stands for several pairs of tags, and this is the best of them.
	Lattice [][]Log `json:"lattice"`
	// Backpointers give the tag before that best path's last, or -1 for START or none.
	Backpointers [][]int     `json:"backpointers"`
	Emissions    [][]Log     `json:"emissions"`
	Posteriors   [][]float64 `json:"posteriors"`
	// Forward sums the paths up to a cell, and Backward those on from it, so that
	// a posterior is Forward × Backward / LogTotal. Neither heeds a beam.
	Forward  [][]Log `json:"forward"`
	Backward [][]Log `json:"backward"`
	// Pruned says that the beam dropped every state of a cell. It is nil without a beam.
	Pruned [][]bool `json:"pruned,omitempty"`
}

// Step is one step of a path: Score = the step before's Score + the three factors.
type Step struct {
	Transition Log `json:"transition"`
	Emission   Log `json:"emission"`
	Context    Log `json:"context"`
	Score      Log `json:"score"`
}

// Rival is the best path of all, to set beside a pinned or approximate one.
type Rival struct {
	Path           []string `json:"path"`
	LogProbability Log      `json:"logProbability"`
	// LogRatio is the explained path's score less the rival's.
	LogRatio Log `json:"logRatio"`
	// Costliest is the factor in which the explained path lost most, if it lost at all.
	Costliest *Cost `json:"costliest,omitempty"`
}

// Cost compares one factor of two paths.
type Cost struct {
	Word int `json:"word"`
	// Factor is "transition", "emission" or "context".
	Factor   string `json:"factor"`
	LogRatio Log    `json:"logRatio"`
}

// Explain decodes one sentence and returns its lattice. [Model.Words] splits a sentence.
func (t *Tagger) Explain(words []string, options ExplainOptions) (*Explanation, error) {
	w := t.acquire()
	defer w.release()
	if err := w.decodeToExplain(words, options.Pins); err != nil {
		return nil, err
	}
	if options.From < 0 || options.From >= len(words) {
		return nil, errNoSuchWord(options.From, len(words))
	}
	if options.Count < 0 {
		return nil, fmt.Errorf("count must not be negative, and it is %d", options.Count)
	}
	s := t.settings
	e := &Explanation{
		Words: words, Tags: slices.Clone(t.tags), Settings: t.Settings(), Lambdas: slices.Clone(w.scorer.Lambdas()),
		Path: w.path(words), LogProbability: Log(w.lattice.Score), LogTotal: Log(w.posteriors.Total),
		Normalised: !s.Context && s.Unknown == settings.Unk, NoPath: w.noPath(words), Steps: w.steps(), From: options.From,
		Notes: t.model.symbolNotes(words),
	}
	for i := options.From; i < len(words) && (options.Count == 0 || i-options.From < options.Count); i++ {
		w.addColumn(e, i)
	}
	if len(options.Pins) > 0 || s.Decoder != settings.Viterbi {
		var err error
		if w.trellis, err = w.scorer.Trellis(words); err == nil {
			err = w.lattice.Viterbi(w.trellis, 0)
		}
		if err != nil {
			return nil, err
		}
		e.Rival = w.rival(e)
	}
	return e, nil
}

func (w *worker) decodeToExplain(words []string, pins []Pin) error {
	if len(words) == 0 {
		return errors.New("the sentence has no words")
	}
	if err := checkWords(words); err != nil {
		return err
	}
	return w.decode(words, pins, withLattices)
}

func (w *worker) steps() []Step {
	steps, score := []Step{}, 0.0
	for i := 0; i < len(w.lattice.Path) && w.lattice.DeadEnd < 0; i++ {
		arc := w.trellis.Step(w.lattice.Path, i)
		score += arc.Score()
		steps = append(steps, Step{Log(arc.Transition), Log(arc.Emission), Log(arc.Context), Log(score)})
	}
	return steps
}

func (w *worker) addColumn(e *Explanation, i int) {
	tags := len(w.tags)
	scores, emissions := impossibles(tags), impossibles(tags)
	back, posteriors, pruned := slices.Repeat([]int{-1}, tags), make([]float64, tags), make([]bool, tags)
	for k, probability := range w.posteriors.At(w.trellis, i) {
		c := w.trellis.At(i)[k]
		emissions[c.Tag], posteriors[c.Tag] = Log(c.Emission), probability
	}
	for k, state := range w.lattice.BestStates(w.trellis, i) {
		c, score := w.trellis.At(i)[k], w.lattice.Scores(i)[state]
		scores[c.Tag] = Log(score)
		pruned[c.Tag] = w.lattice.Pruned(i, state)
		if i > 0 && score != decode.Impossible {
			back[c.Tag] = w.trellis.TagOf(i-1, w.lattice.Back(i, state))
		}
	}
	forward, backward := w.sumsAt(i)
	e.Forward, e.Backward = append(e.Forward, forward), append(e.Backward, backward)
	e.Unknown = append(e.Unknown, !w.model.source.Knows(e.Words[i]))
	e.Lattice, e.Emissions = append(e.Lattice, scores), append(e.Emissions, emissions)
	e.Backpointers, e.Posteriors = append(e.Backpointers, back), append(e.Posteriors, posteriors)
	if w.settings.Beam > 0 {
		e.Pruned = append(e.Pruned, pruned)
	}
}

// rival compares the path just decoded with the explained one.
func (w *worker) rival(e *Explanation) *Rival {
	if w.lattice.DeadEnd >= 0 {
		return nil
	}
	r := &Rival{Path: w.path(e.Words), LogProbability: Log(w.lattice.Score)}
	r.LogRatio = e.LogProbability - r.LogProbability
	worst := Log(0)
	for i, theirs := range w.steps()[:len(e.Steps)] {
		ours := e.Steps[i]
		for _, cost := range []Cost{
			{i, "transition", ours.Transition - theirs.Transition},
			{i, "emission", ours.Emission - theirs.Emission},
			{i, "context", ours.Context - theirs.Context},
		} {
			if cost.LogRatio < worst {
				worst, r.Costliest = cost.LogRatio, &cost
			}
		}
	}
	return r
}
