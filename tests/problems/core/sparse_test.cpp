#include "problems/core/sparse.hpp"

#include "problems/core/cross_list.hpp"
#include "tests/problems/core/definitions.hpp"

using namespace dsdrill::core;
using namespace dsdrill::test;
using dsdrill::Random;

namespace {

Dense dense(Random& random, Int rows, Int columns) {
  Dense matrix(rows, std::vector<Int>(columns));
  for (auto& row : matrix) {
    for (Int& cell : row) cell = random.one_in(2) ? 0 : random.between(-2, 2);
  }
  return matrix;
}

}  // namespace

TEST_CASE("sparse operations agree with dense ones") {
  for_all([](Random& random, Int size) {
    const Int rows = size % 5 + 1;
    const Int columns = random.between(1, 5);
    const Dense a = dense(random, rows, columns);
    const Dense b = dense(random, rows, columns);
    Dense turned(columns, std::vector<Int>(rows));
    Dense added = a;
    Dense multiplied(rows, std::vector<Int>(rows));
    std::vector<std::vector<Triplet>> across(rows);
    std::vector<std::vector<Triplet>> down(columns);
    for (Int i = 0; i < rows; ++i) {
      for (Int j = 0; j < columns; ++j) {
        turned[j][i] = b[i][j];
        added[i][j] += b[i][j];
        for (Int k = 0; k < rows; ++k) multiplied[i][k] += a[i][j] * b[k][j];
        if (a[i][j] != 0) down[j].push_back(across[i].emplace_back(Triplet{i, j, a[i][j]}));
      }
    }
    holds(to_dense(to_sparse(a)) == a);
    holds(fast_transpose(to_sparse(b)) == to_sparse(turned));
    holds(sum(to_sparse(a), to_sparse(b)) == to_sparse(added));
    holds(product(to_sparse(a), to_sparse(turned)) == to_sparse(multiplied));
    const CrossList list(to_sparse(a));
    for (Int i = 0; i < rows; ++i) holds(list.row(i) == across[i]);
    for (Int j = 0; j < columns; ++j) holds(list.column(j) == down[j]);
  });
}
