package core

// ReestimateOptions say how long [Tagger.Reestimate] runs.
type ReestimateOptions struct {
	// Iterations is how many times the tables are re-estimated. With 0 the starting model is only scored.
	Iterations int `json:"iterations"`
	// Progress is called with the share done.
	Progress func(share float64) `json:"-"`
}

// Reestimation is a run of Baum-Welch.
type Reestimation struct {
	// Sequences and Symbols give the size of the text.
	Sequences int `json:"sequences"`
	Symbols   int `json:"symbols"`
	// LogLikelihoods has that of all the sequences under each of Iterations.
	LogLikelihoods []Log `json:"logLikelihoods"`
	// Iterations has the starting model, then the model after each iteration.
	Iterations []Iteration `json:"iterations"`
	// Notes say how the text was read in the model's symbols, each note once. Show them to the user.
	Notes []string `json:"notes,omitempty"`
}

// Iteration is one model of a [Reestimation].
type Iteration struct {
	// Transitions has a row for START and each state, and a column for each state and for STOP if that is scored.
	Transitions Matrix `json:"transitions"`
	// Emissions has a row for each state and a column for each symbol.
	Emissions Matrix `json:"emissions"`
	// TransitionCounts and EmissionCounts are the counts expected under this model.
	// Each row, divided by its sum, is the next model's.
	TransitionCounts Matrix `json:"transitionCounts"`
	EmissionCounts   Matrix `json:"emissionCounts"`
	// File is this model as a tables file, for [Load]. Its numbers are exact.
	File string `json:"file"`
}

// Matrix is a table of numbers with the names of its rows and columns.
type Matrix struct {
	Rows    []string    `json:"rows"`
	Columns []string    `json:"columns"`
	Values  [][]float64 `json:"values"`
}
