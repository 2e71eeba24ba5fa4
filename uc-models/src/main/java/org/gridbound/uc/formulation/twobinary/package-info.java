/** The projected two-binary formulation of Yang, Zhang, Jian, Meng, Xu and Dong (2017). */
@NullMarked
package org.gridbound.uc.formulation.twobinary;

import org.jspecify.annotations.NullMarked;
