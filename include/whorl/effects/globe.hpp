// The same as stages/globe.hpp.
#pragma once
#include "whorl/core/macros_push.hpp"

#include "whorl/stages/globe.hpp"

#include "whorl/core/macros_pop.hpp"
