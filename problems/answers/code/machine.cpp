#include "problems/answers/code/machine.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/random.hpp"

namespace dsdrill::c {
namespace {

struct Stopped : std::exception {};

class Machine {
 public:
  Machine(const Function& function, const Node& piece, const std::vector<Variable>& arguments)
      : names_(function.names), piece_(piece) {
    for (const Name& name : names_) {
      const auto given = std::ranges::find(arguments, name.spelled, &Variable::name);
      run_.variables.push_back(given == arguments.end() ? Variable{name.spelled} : *given);
    }
    const Int size = sum(arguments, [](const Variable& argument) { return Int{std::ssize(argument.cells)}; });
    most_turns_ = 4 * size * size + 100;
  }

  Run result(const Node& body) {
    try {
      execute(body);
    } catch (const Stopped&) {
      run_.returned.reset();
    }
    return std::move(run_);
  }

 private:
  using Op = Node::Op;

  [[noreturn]] void stop(Text fault) {
    run_.fault = std::move(fault);
    throw Stopped();
  }

  void execute(const Node& node) {
    switch (node.op) {
      case Op::block:
        for (const Node& statement : node.parts) {
          if (!run_.returned) execute(statement);
        }
        break;
      case Op::branch: execute(node.parts[value(node.parts[0]) != 0 ? 1 : 2]); break;
      case Op::loop:
        while (!run_.returned && value(node.parts[0]) != 0) {
          if (++turns_ > most_turns_)
            stop(tr("循环了 {} 次仍不结束", "the loop has still not ended after {} turns", most_turns_));
          execute(node.parts[1]);
          if (!run_.returned) execute(node.parts[2]);
        }
        break;
      case Op::give_back: run_.returned = value(node.parts[0]); break;
      case Op::make_array: run_.variables[node.value].cells.assign(value(node.parts[0]), unset); break;
      default: value(node);
    }
  }

  enum class Use { read, write };

  Int& cell(const Node& node, Use use) {
    const Int index = node.parts.empty() ? 0 : value(node.parts[0]);
    Variable& variable = run_.variables[node.value];
    if (index < variable.first || index - variable.first >= std::ssize(variable.cells))
      stop(tr("{} 下标越界", "{} is out of range", names_[node.value].at(index)));
    Int& found = variable.cells[index - variable.first];
    if (use == Use::read && found == unset)
      stop(tr("读到了还没有赋值的 {}", "{} is read before it has a value", names_[node.value].at(index)));
    return found;
  }

  Int value(const Node& node) {
    const auto holds = [&](std::size_t part) { return value(node.parts[part]) != 0; };
    switch (node.op) {
      case Op::number: return node.value;
      case Op::variable: return cell(node, Use::read);
      case Op::blank: {
        const Int filled = value(piece_);
        run_.trace = mix(run_.trace, filled);
        return filled;
      }
      case Op::logical_not: return holds(0) ? 0 : 1;
      case Op::both: return holds(0) && holds(1) ? 1 : 0;
      case Op::either: return holds(0) || holds(1) ? 1 : 0;
      case Op::choose: return value(node.parts[holds(0) ? 1 : 2]);
      case Op::assign: {
        const Int assigned = value(node.parts[1]);
        return cell(node.parts[0], Use::write) = assigned;
      }
      case Op::step_after: return (cell(node.parts[0], Use::read) += node.value) - node.value;
      default: break;
    }
    const Int left = value(node.parts[0]);
    const Int result = combined(node.op, left, value(node.parts[1]));
    if (std::abs(result) > std::numeric_limits<std::int32_t>::max())
      stop({"结果超出了 int 的范围", "a value overflows an int"});
    return result;
  }

  Int combined(Op op, Int a, Int b) {
    switch (op) {
      case Op::add: return a + b;
      case Op::subtract: return a - b;
      case Op::multiply: return a * b;
      case Op::less: return a < b ? 1 : 0;
      case Op::less_equal: return a <= b ? 1 : 0;
      case Op::greater: return a > b ? 1 : 0;
      case Op::greater_equal: return a >= b ? 1 : 0;
      case Op::equal: return a == b ? 1 : 0;
      case Op::not_equal: return a != b ? 1 : 0;
      default:
        if (b == 0) stop({"除数为 0", "it divides by zero"});
        return op == Op::divide ? a / b : a % b;
    }
  }

  const std::vector<Name>& names_;
  const Node& piece_;
  Run run_{};
  Int turns_ = 0;
  Int most_turns_;
};

}  // namespace

const Variable& Run::variable(std::string_view name) const {
  return *std::ranges::find(variables, name, &Variable::name);
}

Run run(const Function& function, const Node& piece, const std::vector<Variable>& arguments) {
  return Machine(function, piece, arguments).result(function.body);
}

}  // namespace dsdrill::c
