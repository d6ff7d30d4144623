#pragma once

#include "grader/sheet/submission.hpp"
