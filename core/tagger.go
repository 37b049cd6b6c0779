package core

import (
	"fmt"
	"maps"
	"slices"
	"sync"

	"github.com/tagtrellis/tagtrellis/core/internal/hmm"
	"github.com/tagtrellis/tagtrellis/core/internal/settings"
)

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
