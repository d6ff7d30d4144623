#pragma once

#include "problems/answers/code/trial.hpp"

/// The inputs on which a listing is run, with what problems/core makes of each, and how a run's result is
/// read.
namespace dsdrill::kinds {

std::vector<c::Trial> match_trials(Int base);
std::vector<c::Trial> index_trials(Int base);
std::vector<c::Trial> next_trials(Int base);
std::vector<c::Trial> nextval_trials(Int base);
std::vector<c::Trial> substring_trials(Int base);
std::vector<c::Trial> concat_trials(Int base);
std::vector<c::Trial> insert_trials(Int base);
std::vector<c::Trial> compare_trials(Int base);
std::vector<c::Trial> symmetric_trials(Int base);
std::vector<c::Trial> tridiagonal_trials(Int base);
std::vector<c::Trial> transpose_trials(Int base);

std::string returned_number(const c::Run& run);
std::string returned_sign(const c::Run& run);
std::string filled_next(const c::Run& run);
std::string filled_nextval(const c::Run& run);
/// The string R or S, or "false" if that was returned.
std::string string_in_r(const c::Run& run);
std::string string_in_s(const c::Run& run);
std::string triplets_in_t(const c::Run& run);

}  // namespace dsdrill::kinds
