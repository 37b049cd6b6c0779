package core

import (
	"math"
	"strconv"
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
