package core

// CountOptions say how [Count] counts. The zero value is the commonest exercise:
// with STOP, without smoothing, and ignoring case.
type CountOptions struct {
	// Alpha is added to every count of both tables. Above 0, the emissions gain a column for unseen words.
	Alpha float64 `json:"alpha"`
	// NoStop leaves out the step from a sentence's last tag to STOP.
	NoStop bool `json:"noStop"`
	// KeepCase counts "Will" and "will" as two words.
	KeepCase bool `json:"keepCase"`
}

// Counts is a bigram model as it is counted by hand.
type Counts struct {
	// Transitions has a row for START and each tag, and a column for each tag and STOP.
	Transitions CountTable `json:"transitions"`
	// Emissions has a row for each tag and a column for each word.
	Emissions CountTable `json:"emissions"`
	// Text is the probabilities as a tables file, which [Load] reads.
	Text string `json:"text"`
	// Notes explain what a reader might not expect. Show them to the user.
	Notes []string `json:"notes,omitempty"`
}

// CountTable is one table. Tags and words come in the order in which they were first seen.
type CountTable struct {
	Rows    []string `json:"rows"`
	Columns []string `json:"columns"`
	// Cells are by row and then column.
	Cells [][]CountCell `json:"cells"`
	// Totals has the sum of each row's counts.
	Totals []int `json:"totals"`
}

// CountCell is a count and the probability that it gives.
type CountCell struct {
	Count int `json:"count"`
	// Fraction is (Count + α) / (total + α × columns), not reduced: "2/6". It is "0" if that would be 0/0.
	Fraction    string  `json:"fraction"`
	Probability float64 `json:"probability"`
	// Places has one entry for each time it was counted.
	Places []CountPlace `json:"places,omitempty"`
}

// CountPlace is a word of a sentence, both counted from 0. A transition is
// at the word that it enters, so for STOP, Word is the number of words.
type CountPlace struct {
	Sentence int `json:"sentence"`
	Word     int `json:"word"`
}
