package core

import (
	"errors"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"sync"

	"github.com/tagtrellis/tagtrellis/core/internal/counts"
	"github.com/tagtrellis/tagtrellis/core/internal/decode"
	"github.com/tagtrellis/tagtrellis/core/internal/hmm"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
	"github.com/tagtrellis/tagtrellis/core/internal/token"
)

const (
	// maxSentence bounds the tokens of one sentence.
	maxSentence = 100_000
	// An idle worker keeps buffers up to these sizes.
	keptWords, keptStates = 2000, 1_000_000
)

var errLongSentence = errors.New("a sentence is longer than the limit of 100,000 tokens: divide it with full stops or blank lines")

// Settings are values by name, spelt as on the command line:
//
//	core.Settings{"preset": "bigram", "alpha": "0.1"}
//
// Nil is the accurate preset. [Definitions] lists the names.
type Settings map[string]string

// Definition gives a setting's name, range and help.
type Definition = settings.Definition

// Definitions lists the settings.
func Definitions() []Definition { return settings.Definitions() }

// Tagger is a model with settings applied. It is safe for concurrent use.
type Tagger struct {
	model    *Model
	settings settings.Settings
	tags     hmm.Names

	// A sync.Pool would drop the workers' caches at every collection.
	mutex sync.Mutex
	idle  []*worker
}

// Tagger applies settings, and refuses any that has no meaning.
func (m *Model) Tagger(given Settings) (*Tagger, error) {
	resolved, err := m.source.Resolve(given)
	if err != nil {
		return nil, err
	}
	return &Tagger{model: m, settings: resolved, tags: m.source.TagSet()}, nil
}

// Settings returns the value of every setting that applies, defaults included.
func (t *Tagger) Settings() Settings { return maps.Clone(t.settings.Values) }

// Pin forces the word at an index, counted from 0, to take a tag.
type Pin struct {
	Word int    `json:"word"`
	Tag  string `json:"tag"`
}

// NoPath names the word at which the last path with a probability above 0
// died. If that was the step to STOP, Word is the number of words.
type NoPath struct {
	Word int    `json:"word"`
	Text string `json:"text"`
}

// worker holds what one goroutine needs to decode sentences, and the last result.
type worker struct {
	*Tagger
	scorer     *hmm.Scorer
	trellis    *decode.Trellis
	lattice    decode.Lattice
	posteriors decode.Posteriors
	spans      []token.Span
	words      []string

	wordsSinceTurn int
}

func (t *Tagger) acquire() *worker {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if last := len(t.idle) - 1; last >= 0 {
		w := t.idle[last]
		t.idle = t.idle[:last]
		return w
	}
	return &worker{Tagger: t, scorer: t.model.source.NewScorer(t.settings)}
}

func (w *worker) release() {
	// The words point into the caller's text, and a huge sentence's lattice is not worth keeping.
	if clear(w.words[:cap(w.words)]); w.lattice.States() > keptStates || cap(w.words) > keptWords {
		*w = worker{Tagger: w.Tagger, scorer: w.scorer}
	}
	w.mutex.Lock()
	defer w.mutex.Unlock()
	w.idle = append(w.idle, w)
}

// letOthersRun yields now and then. Nothing interrupts a goroutine in WebAssembly, so a
// collection would otherwise stay half done, and slow every write of a pointer.
func (w *worker) letOthersRun() {
	const wordsPerTurn = 1000
	w.wordsSinceTurn += len(w.words)
	if w.wordsSinceTurn >= wordsPerTurn {
		w.wordsSinceTurn = 0
		runtime.Gosched()
	}
}

// detail is how much of the working a caller of decode will read.
type detail int

const (
	tagsOnly detail = iota
	withPosteriors
	withLattices
)

// decode chooses the tags of a sentence, which has at least one word.
func (w *worker) decode(words []string, pins []Pin, want detail) (err error) {
	if len(words) > maxSentence {
		return errLongSentence
	}
	if w.trellis, err = w.scorer.Trellis(words); err != nil {
		return err
	}
	for _, pin := range pins {
		if pin.Word < 0 || pin.Word >= len(words) {
			return errNoSuchWord(pin.Word, len(words))
		}
		tag, err := w.tagNumber(pin.Tag)
		if err != nil {
			return err
		}
		w.scorer.Pin(words, pin.Word, tag)
	}
	byPosterior := w.settings.Decoder == settings.Posterior
	if want >= withPosteriors || byPosterior {
		if err := w.posteriors.ForwardBackward(w.trellis); err != nil {
			return err
		}
	}
	if want == withLattices || w.settings.Beam > 0 {
		err = w.lattice.Viterbi(w.trellis, w.settings.Beam)
	} else {
		err = w.lattice.TunedViterbi(w.trellis)
	}
	if err != nil {
		return err
	}
	if byPosterior && w.lattice.DeadEnd < 0 {
		w.lattice.Score = w.posteriors.Choose(w.trellis, w.lattice.Path)
	}
	return nil
}

func errNoSuchWord(index, words int) error {
	return fmt.Errorf("there is no word %d: the words count from 0 to %d", index, words-1)
}

func (t *Tagger) tagNumber(name string) (int, error) {
	tag, ok := slices.BinarySearch(t.tags, name)
	if !ok {
		return 0, fmt.Errorf("the model has no tag %q", name)
	}
	return tag, nil
}

// tagAt returns the number of the tag chosen for word i, or -1 if there is no path.
func (w *worker) tagAt(i int) int32 {
	if w.lattice.DeadEnd >= 0 {
		return -1
	}
	return w.trellis.Candidates[w.trellis.Columns[i].Start+w.lattice.Path[i]].Tag
}

func (w *worker) nameAt(i int) string {
	if tag := w.tagAt(i); tag >= 0 {
		return w.tags[tag]
	}
	return counts.NoTag
}

func (w *worker) path(words []string) []string {
	names := make([]string, len(words))
	for i := range names {
		names[i] = w.nameAt(i)
	}
	return names
}

func (w *worker) noPath(words []string) *NoPath {
	switch i := w.lattice.DeadEnd; {
	case i < 0:
		return nil
	case i == len(words):
		return &NoPath{i, "STOP"}
	default:
		return &NoPath{i, words[i]}
	}
}
