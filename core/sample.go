package core

// SampleOptions say what [Tagger.Sample] draws.
type SampleOptions struct {
	// Count is the number of sequences. Unset, it is 1.
	Count int `json:"count"`
	// Seed chooses the draws. A seed gives the same sequences on every machine.
	Seed int64 `json:"seed"`
	// Length is the number of words in a sequence if STOP is not scored, and 10 if unset.
	// If STOP is scored, it is where a sequence is cut, and 1,000 if unset.
	Length int `json:"length"`
}

// Samples are sequences drawn from a model.
type Samples struct {
	Sequences []SampledSequence `json:"sequences"`
	// Notes say where the draws depart from the model as written. Show them to the user.
	Notes []string `json:"notes,omitempty"`
}

// SampledSequence has Words and as many Tags.
type SampledSequence struct {
	Words []string `json:"words"`
	Tags  []string `json:"tags"`
	// Cut marks one that reached Length before STOP, or a tag that nothing can follow.
	Cut bool `json:"cut,omitempty"`
}
