# Firth's fit with profile limits, of a file's first column on the others. Reading and loading are not timed.
subjects <- read.csv(commandArgs(trailingOnly = TRUE)[1])
suppressMessages(library(logistf))
# On separated data, the default numbers of steps end before the fit has converged.
time <- system.time(fit <- suppressWarnings(logistf(reformulate(names(subjects)[-1], names(subjects)[1]), subjects,
  control = logistf.control(maxit = 1000), plcontrol = logistpl.control(maxit = 1000))))
cat("coefficient,seconds\n")
cat(sprintf("%.17g,%g\n", coef(fit)[-1], time[["elapsed"]]), sep = "")
